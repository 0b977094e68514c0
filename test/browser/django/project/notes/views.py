from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.forms import modelform_factory
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from .models import Note

NoteForm = modelform_factory(Note, fields=["title"])


@login_required
def index(request):
    page = Paginator(Note.objects.all(), 5).get_page(request.GET.get("page"))
    return render(request, "index.html", {"page": page})


@login_required
def create(request):
    form = NoteForm(request.POST or None)
    if form.is_valid():
        form.save()
        return redirect("index")
    return render(request, "create.html", {"form": form})


@login_required
@require_POST
def delete(request, pk):
    get_object_or_404(Note, pk=pk).delete()
    return redirect("index")
