<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>@yield('title')</title>
    <meta name="csrf-token" content="{{ csrf_token() }}">
    <link rel="stylesheet" href="/static/site.css?v={{ $release }}" mix-track>
    <script src="/static/framework.min.js" nonce="{{ $nonce }}"></script>
    <script src="/static/site.js?v={{ $release }}" nonce="{{ $nonce }}" mix-once mix-track></script>
    @stack('head')
  </head>
  <body mix-boost class="@yield('class')">
    <nav>
      <a href="/tickets">Tickets</a> <a href="/tickets/new">New</a> <a href="/report">Report</a>
      <a href="/export">Export</a> <a href="/terms">Terms</a> <a href="/tickets/999">Missing</a> <a href="/broken">Broken</a>
      @if (session('user'))
        <form action="/logout" method="post">@csrf <button id="log-out">Log out</button></form>
      @endif
    </nav>
    @if (session('status')) <p class="flash" role="status">{{ session('status') }}</p> @endif
    <main>@yield('content')</main>
    <footer>Release {{ $release }} <button id="count">Clicks: 0</button></footer>
  </body>
</html>
