from .models import Part, Ticket

Ticket.objects.bulk_create(Ticket(title=f"Fault {number}") for number in range(1, 41))
Part.objects.bulk_create(Part(ticket_id=1, name=name) for name in ["Fuse", "Cable"])
