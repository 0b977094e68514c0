@include('error')
