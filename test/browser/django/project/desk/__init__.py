"""A help desk whose scripts are marked. Rails and Laravel serve the same one."""
