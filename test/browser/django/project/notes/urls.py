from django.contrib.auth.views import LoginView
from django.urls import path

from . import views

urlpatterns = [
    path("accounts/login/", LoginView.as_view()),
    path("notes/", views.index, name="index"),
    path("notes/new/", views.create, name="create"),
    path("notes/<int:pk>/delete/", views.delete, name="delete"),
]
