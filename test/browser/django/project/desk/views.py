from io import BytesIO

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LoginView
from django.contrib.messages.views import SuccessMessageMixin
from django.http import FileResponse, HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from .models import Part, Ticket

PartFormSet = forms.inlineformset_factory(Ticket, Part, fields=["name", "quantity"], extra=0)


class TicketForm(forms.ModelForm):
    attachment = forms.FileField(required=False)

    class Meta:
        model = Ticket
        fields = ["title", "details"]
        error_messages = {"title": {"required": "Give the ticket a title."}}


class Login(SuccessMessageMixin, LoginView):
    template_name = "login.html"
    success_message = "Welcome back."

    def get_success_url(self):
        return self.get_redirect_url() or "/tickets"


def release(request):
    return {"release": (settings.DATA / "release").read_text()}


@require_POST
def log_out(request):
    logout(request)
    messages.info(request, "You are logged out.")
    return redirect("/login")


@login_required
def index(request):
    tickets = Ticket.objects.filter(title__contains=request.GET.get("q", ""))
    return render(request, "index.html", {"tickets": tickets})


@login_required
def create(request):
    form = TicketForm(request.POST or None, request.FILES or None)
    if not form.is_valid():
        return render(request, "new.html", {"form": form})
    if upload := form.cleaned_data["attachment"]:
        form.instance.attached = f"{upload.name}, {upload.size} bytes"
    ticket = form.save()
    messages.success(request, "The ticket was opened.")
    return redirect(f"/tickets/{ticket.pk}")


@login_required
def ticket(request, pk):
    ticket = get_object_or_404(Ticket, pk=pk)
    if request.method == "DELETE":
        ticket.delete()
        messages.success(request, "The ticket was deleted.")
        return HttpResponseRedirect("/tickets", status=303)
    return render(request, "ticket.html", {"ticket": ticket})


@login_required
@require_POST
def close(request, pk):
    messages.success(request, f"Ticket {pk} was closed.")
    return redirect("/tickets")


def parts(request, pk):
    ticket = get_object_or_404(Ticket, pk=pk)
    formset = PartFormSet(request.POST or None, instance=ticket)
    if formset.is_valid():
        formset.save()
        messages.success(request, "The parts were saved.")
        return redirect(request.path)
    return render(request, "parts.html", {"formset": formset})


def count(request):
    return HttpResponse(f"<b>{Ticket.objects.count()} tickets</b>")


def export(request):
    return FileResponse(BytesIO(b"id,title\n"), as_attachment=True, filename="Büro tickets.csv")


def terms(request):
    return HttpResponse("Be <b>kind</b>.", content_type="text/plain")


@login_required
def report(request):
    return render(request, "report.html", {"count": Ticket.objects.count()})


def broken(request):
    raise RuntimeError("This page always fails.")


def not_found(request, exception):
    return render(request, "error.html", {"status": 404}, status=404)


def server_error(request):
    return render(request, "error.html", {"status": 500}, status=500)
