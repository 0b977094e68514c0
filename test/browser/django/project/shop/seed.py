from pathlib import Path

from django.conf import settings
from django.contrib import admin

from .models import Author, Book

author = Author.objects.create(name="Ann Abara")
Book.objects.bulk_create(
    Book(title=f"Book {number:02}", author=author, published="2001-02-03", in_print=number % 4 > 0)
    for number in range(1, 61)
)

# The admin's base template has no block for the body's attributes, so a site overrides all of it.
stock = (Path(admin.__file__).parent / "templates/admin/base.html").read_text()
script = """<script src="{% static 'framework.min.js' %}"></script>"""
own = settings.DATA / "templates/admin/base.html"
own.parent.mkdir(parents=True)
own.write_text(stock.replace("</head>", f"{script}</head>").replace("<body ", "<body mix-boost "))
