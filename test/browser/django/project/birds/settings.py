"""A site that is written for htmx and Alpine. A cookie chooses its script tags."""
from stock_settings import *

ROOT_URLCONF = "birds.urls"
INSTALLED_APPS += ["birds"]
