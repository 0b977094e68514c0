class TicketsController < ApplicationController
  before_action :require_login

  def index
    @tickets = TICKETS.values.select { |ticket| ticket[:title].include?(params[:q].to_s) }
  end

  def show
    @ticket = TICKETS[params[:id].to_i] or raise ActionController::RoutingError, "No such ticket"
  end

  def new; end

  def create
    return refuse("Give the ticket a title.") if params[:title].blank?

    id = TICKETS.keys.max + 1
    upload = params[:attachment]
    attached = "#{upload.original_filename}, #{upload.size} bytes" if upload
    TICKETS[id] = { id: id, title: params[:title], details: params[:details], attached: attached }
    respond_to do |format|
      format.html { redirect_to ticket_path(id), notice: "The ticket was opened." }
      format.json { render json: TICKETS[id], status: :created }
    end
  end

  def close
    redirect_to tickets_path, notice: "Ticket #{params[:id]} was closed."
  end

  def destroy
    TICKETS.delete(params[:id].to_i)
    redirect_to tickets_path, notice: "The ticket was deleted.", status: :see_other
  end

  private

  def refuse(error)
    @error = error
    respond_to do |format|
      format.html { render :new, status: :unprocessable_entity }
      format.json { render json: { errors: { title: [error] } }, status: :unprocessable_entity }
    end
  end
end
