@extends('layout')
@section('title', 'Report')
@section('class', 'wide')
@push('head') <link rel="stylesheet" href="/static/report.css"> @endpush
@section('content')
  <div id="report" data-count="{{ $count }}"></div>
  <p id="caption"></p>
  <script src="/static/report.js" nonce="{{ $nonce }}" mix-rerun></script>
  <script nonce="{{ $nonce }}" mix-rerun>
    document.getElementById('caption').textContent = captionOf('the desk');
  </script>
@endsection
