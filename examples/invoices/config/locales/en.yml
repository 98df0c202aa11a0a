en:
  invoice:
    labels:
      add_new: Add new
      archive: Archive
  invoices:
    index:
      heading: Invoices of %{customer}
      overdue:
        one: One invoice is overdue
        other: "%{count} invoices are overdue"
    create:
      sent: "%{customer} will get the invoice by <b>%{channel}</b>."
  status:
    draft: Draft
    paid: Paid
