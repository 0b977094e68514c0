"""Books in the stock admin. Only the script tag and mix-boost are added to its base template."""
