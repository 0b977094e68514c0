class PagesController < ApplicationController
  before_action :require_login, only: :report

  # A request that accepts anything gets the first format.
  def count
    respond_to do |format|
      format.json { render json: { count: TICKETS.size } }
      format.js { render js: "alert(#{TICKETS.size})" }
      format.html { render html: helpers.tag.b("#{TICKETS.size} tickets") }
    end
  end

  def export
    send_data "id,title\n", filename: "Büro tickets.csv"
  end

  def terms
    render plain: "Be <b>kind</b>."
  end

  def report
    @count = TICKETS.size
  end

  def broken
    raise "This page always fails."
  end

  def echo
    render json: request.query_parameters
  end
end
