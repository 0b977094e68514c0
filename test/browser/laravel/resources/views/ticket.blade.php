@extends('layout')
@section('title', $title)
@section('content')
  <h1>About {{ $title }}</h1>
  <p>{{ $details ?? '' }}</p>
  <p>{{ $attached ?? '' }}</p>
  <p id="state"></p>
  <button id="recount" mix-get="/count" mix-target="#state">Count</button>
  <button id="close" mix-post="/tickets/{{ $id }}/close" mix-target="#state">Close</button>
  <form mix-delete="/tickets/{{ $id }}">@csrf <button id="delete">Delete</button></form>
@endsection
