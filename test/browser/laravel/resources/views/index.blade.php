@extends('layout')
@section('title', 'Tickets')
@section('content')
  <h1>{{ $tickets->count() }} open tickets</h1>
  <form><input name="q" value="{{ request('q') }}" aria-label="Search"></form>
  <ul>
    @foreach ($tickets as $id => $ticket) <li><a href="/tickets/{{ $id }}">{{ $ticket['title'] }}</a></li> @endforeach
  </ul>
@endsection
