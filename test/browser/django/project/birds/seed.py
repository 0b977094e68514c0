"""The birds are kept in the session."""
