from stock_settings import *

ROOT_URLCONF = "shop.urls"
INSTALLED_APPS += ["django.contrib.admin", "shop"]
MIDDLEWARE += ["shop.middleware.content_security_policy"]
