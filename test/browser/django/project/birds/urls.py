from django.urls import path

from . import views

urlpatterns = [
    path("", views.index),
    path("use/<scripts>/", views.use),
    path("files/<name>", views.file),
    path("about/", views.about),
    path("birds/", views.birds),
    path("birds/<name>/", views.bird),
    path("leave/<how>/", views.leave),
    path("mixed/", views.mixed),
    path("mixed/<part>/", views.mixed),
]
