@extends('layout')
@section('title', 'New ticket')
@section('content')
  <h1>Describe the fault</h1>
  @error('title') <p class="error">{{ $message }}</p> @enderror
  <form action="/tickets" method="post" enctype="multipart/form-data">
    @csrf
    <label>Title <input name="title" value="{{ old('title') }}"></label>
    <label>Details <textarea name="details">{{ old('details') }}</textarea></label>
    <label>Attachment <input name="attachment" type="file"></label>
    <button id="save" name="commit" value="open">Save</button>
  </form>
@endsection
