from django.urls import path

from . import views

urlpatterns = [
    path("login", views.Login.as_view()),
    path("logout", views.log_out),
    path("tickets", views.index),
    path("tickets/new", views.create),
    path("tickets/<int:pk>", views.ticket),
    path("tickets/<int:pk>/close", views.close),
    path("tickets/<int:pk>/parts", views.parts),
    path("count", views.count),
    path("export", views.export),
    path("terms", views.terms),
    path("report", views.report),
    path("broken", views.broken),
]
handler404 = views.not_found
handler500 = views.server_error
