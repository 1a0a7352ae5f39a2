email:
  more: "{headline} (and {count} more)"
  more-than: "{headline} (and over {count} more)"
  ask-to-subscribe: To go on getting alerts, ask whoever runs epibell for you to subscribe this address to the new name.
  attached: The whole bulletin is attached as a PDF.
  no-chart: The chart is left out, because the mail server would not take this mail with it.
  no-document: The bulletin's PDF is left out, because the mail server would not take this mail with it.
  why-alert: epibell sends you this because {address} is subscribed to alerts for these places. To change or stop them, ask whoever runs epibell for you.
  why-digest: epibell sends you this because {address} is subscribed to a digest of these places. To change or stop it, ask whoever runs epibell for you.
  why-bulletin: epibell sends you this because {address} is subscribed to the bulletin. To change or stop it, ask whoever runs epibell for you.
  why-admin: epibell sends you this because its configuration lists {address} as an admin.
  why-test: epibell sends you this because its configuration lists {address} as a recipient.
  why-reply: epibell sent this to {address} automatically.

doctor:
  heading: Test message from epibell
  no-alert: This is not an alert. Whoever runs epibell is checking that its messages reach you.
  chart: A chart of made-up figures should come with this message. If you see none, please tell them.
  title: "Test: these figures are made up"
