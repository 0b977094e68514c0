from stock_settings import *

ROOT_URLCONF = "desk.urls"
INSTALLED_APPS += ["desk"]
MIDDLEWARE += ["desk.middleware.content_security_policy"]
TEMPLATES[0]["OPTIONS"]["context_processors"] += ["desk.views.release"]
LOGIN_URL = "/login"
