"""Fills a fresh database, then serves the site on a free loopback port, which it prints."""
import os

import django
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"
django.setup()

from django.contrib.auth.models import User  # Models need the setup above.

from notes.models import Note

call_command("migrate", run_syncdb=True, verbosity=0)
User.objects.create_user("reader", password="open sesame")
Note.objects.bulk_create(Note(title=f"Note {number}") for number in range(1, 13))

server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print(server.server_port, flush=True)
server.serve_forever()
