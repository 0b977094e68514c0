"""Only templates/base.html knows of the library."""
from stock_settings import *

ROOT_URLCONF = "notes.urls"
INSTALLED_APPS += ["notes"]
