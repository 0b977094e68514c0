from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=40)

    def __str__(self):
        return self.name


class Book(models.Model):
    title = models.CharField(max_length=40, unique=True)
    author = models.ForeignKey(Author, models.CASCADE)
    published = models.DateField()
    in_print = models.BooleanField(default=True)

    def __str__(self):
        return self.title


class Chapter(models.Model):
    book = models.ForeignKey(Book, models.CASCADE)
    heading = models.CharField(max_length=40)

    def __str__(self):
        return self.heading
