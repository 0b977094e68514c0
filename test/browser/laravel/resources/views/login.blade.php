@extends('layout')
@section('title', 'Log in')
@section('content')
  <h1>Please log in</h1>
  @if ($errors->any()) <p class="error">{{ $errors->first() }}</p> @endif
  <form action="/login" method="post">
    @csrf
    <label>Name <input name="username" value="{{ old('username') }}"></label>
    <label>Password <input name="password" type="password"></label>
    <button id="log-in">Log in</button>
  </form>
@endsection
