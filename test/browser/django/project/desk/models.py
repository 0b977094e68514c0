from django.db import models


class Ticket(models.Model):
    title = models.CharField(max_length=80)
    details = models.TextField(blank=True)
    attached = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["pk"]


class Part(models.Model):
    ticket = models.ForeignKey(Ticket, models.CASCADE, related_name="parts")
    name = models.CharField(max_length=40)
    quantity = models.PositiveIntegerField(default=1)
