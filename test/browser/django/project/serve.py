"""Fills a fresh database, then serves the named site on a free loopback port, which it prints."""
import os
import sys
from importlib import import_module

import django
from django.contrib.staticfiles.handlers import StaticFilesHandler
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application

site = sys.argv[1]
os.environ["DJANGO_SETTINGS_MODULE"] = f"{site}.settings"
django.setup()

from django.contrib.auth.models import User  # Models need the setup above.

call_command("migrate", run_syncdb=True, verbosity=0)
User.objects.create_superuser("reader", password="open sesame")
import_module(f"{site}.seed")

server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
server.set_app(StaticFilesHandler(get_wsgi_application()))
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
