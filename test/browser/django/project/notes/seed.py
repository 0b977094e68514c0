from .models import Note

Note.objects.bulk_create(Note(title=f"Note {number}") for number in range(1, 13))
