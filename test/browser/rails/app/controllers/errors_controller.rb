class ErrorsController < ApplicationController
  skip_forgery_protection

  # Error pages are made outside the middleware that would add the policy.
  def show
    @status = request.path_info.delete_prefix("/").to_i
    nonce = request.content_security_policy_nonce
    response.headers["Content-Security-Policy"] =
      request.content_security_policy.build(self, nonce, ["script-src"])
    render "pages/error", status: @status, formats: :html
  end
end
