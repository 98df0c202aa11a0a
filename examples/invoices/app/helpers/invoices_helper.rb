module InvoicesHelper
  def invoice_toolbar
    tag.nav(add_invoice_button)
  end

  def add_invoice_button
    link_to t("invoice.labels.add_new"), new_invoice_path
  end

  def status_badge(invoice)
    tag.span t("status.#{invoice.status}")
  end
end
