from django.contrib import admin

from .models import Author, Book, Chapter


class ChapterInline(admin.TabularInline):
    model = Chapter
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    list_display = ["title", "author", "published", "in_print"]
    list_filter = ["in_print"]
    list_per_page = 25
    search_fields = ["title"]
    inlines = [ChapterInline]
    actions = ["withdraw"]

    def withdraw(self, request, books):
        self.message_user(request, f"{books.update(in_print=False)} books were withdrawn.")


admin.site.register(Author)
