import json
from pathlib import Path

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.html import format_html

ROOT = Path(__file__).resolve().parents[5]
FILES = {
    "probe.js": "test/browser/support/probe.js",
    "htmx.js": "node_modules/htmx.org/dist/htmx.js",
    "alpine.js": "node_modules/alpinejs/dist/cdn.js",
    "framework.js": "dist/framework.min.js",
    "framework.htmx.js": "dist/framework.htmx.min.js",
    "framework.alpine.js": "dist/framework.alpine.min.js",
}


def file(request, name):
    return HttpResponse((ROOT / FILES[name]).read_bytes(), "text/javascript; charset=utf-8")


def use(request, scripts):
    request.session.flush()
    request.session.update({"scripts": scripts, "birds": ["Robin", "Wren"]})
    return redirect("/")


def page(request, template, **context):
    """Each page and fragment shows the HX-* headers that its request had."""
    heard = {
        name.lower(): value.replace(f"http://{request.get_host()}", "")
        for name, value in request.headers.items()
        if name.lower().startswith("hx-")
    }
    context["heard"] = json.dumps(heard)
    response = render(request, template, {"birds": request.session["birds"], **context})
    response["Cache-Control"] = "no-store"
    if request.session["scripts"] == "ours":
        response["Content-Security-Policy"] = "default-src 'self'"
    return response


def index(request):
    return page(request, "birds.html")


def about(request):
    return page(request, "about.html")


def birds(request):
    if request.method == "GET":
        query = request.GET["q"]
        response = page(request, "rows.html", birds=[b for b in request.session["birds"] if query in b])
        response["HX-Replace-Url"] = f"/?q={query}"
        return response
    name = request.POST["name"]
    if name in request.session["birds"]:
        body = format_html("<b>{} is listed</b><i>Unused</i>", name)
        return HttpResponse(body, headers={"HX-Retarget": "#fault", "HX-Reswap": "innerHTML", "HX-Reselect": "b"})
    request.session["birds"] += [name]
    response = page(request, "rows.html", birds=[name])
    response["HX-Trigger"] = json.dumps({"added": {"name": name}})
    response["HX-Trigger-After-Swap"] = "swapped"
    response["HX-Trigger-After-Settle"] = "settled"
    response["HX-Push-Url"] = "/?added"
    return response


def bird(request, name):
    request.session["birds"] = [each for each in request.session["birds"] if each != name]
    return page(request, "rows.html", birds=[])


def leave(request, how):
    value = {"Location": "/about/", "Redirect": "/about/", "Refresh": "true"}[how]
    return HttpResponse(headers={f"HX-{how}": value})


def mixed(request, part=None):
    return page(request, "mixed_part.html" if part else "mixed.html", part=part)
