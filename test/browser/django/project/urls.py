from django.conf import settings
from django.contrib.auth.views import LoginView
from django.urls import path
from django.views.static import serve

from notes import views

urlpatterns = [
    path("accounts/login/", LoginView.as_view()),
    path("notes/", views.index, name="index"),
    path("notes/new/", views.create, name="create"),
    path("notes/<int:pk>/delete/", views.delete, name="delete"),
    path("dist/<path:path>", serve, {"document_root": settings.HERE.parents[3] / "dist"}),
]
