# Words that tell how a page is laid out.

column-heading:
  any: ['\b(?:min|max|symbol|hex|unit)\b']
  matches: [Item Symbol Min. Max.]
  rejects: [Product Specification]

figure:
  whole: true
  any: ['(?:(?:approx|about|min|typ|max)\W{0,2})?[-+±(≤≥]? ?\d.*', '-+', 'tbd']
  matches: [Approx. 300 g, '-20', TBD]
  rejects: [Weight]

size:
  whole: true
  any: ['\d+\.\d+ ?\(?[hwv]\)? ?[x×*] ?\d.*']
  matches: [154.08 (H) x 85.92 (V)]
  rejects: [800 x 480]

names-a-connector:
  any: ['{connectors.subject}', '{connectors.on-the-panel}', '^{connectors.mating}']
  matches: [Mating connector, Panel side, User side]
  rejects: [Gamma reference]

not-a-label:
  any:
    - '\b(?:min|max|symbol|unit|pin no)\b'
    - '^(?:no\.(?: |$)|\W?note|\W*table|fig)'
    - '^\d+[.-]\d*\.? ?\p{L}{3}'
    - ':$'
  matches: [Pin No., Note 2, 4.1 Logic, 'Conditions:']
  rejects: [Supply voltage]

# The start of a word that is wider than its column, and is broken without a hyphen. The group is what stays.
broken-word:
  cased: true
  any: ['(?m)^([A-Za-z][a-z]{2,})\n(?=(?:[a-w]|[a-z]?(?:ty|re|ce|al|ol|ng|ks|ls)|ion|ent)$)']
  matches: ["Termina\nl", "Condit\nion"]
  rejects: ["White\nx", "Supply\nvoltage"]

download-site:
  whole: true
  cased: true
  any: ['(?i)(?:https?://)?www\.\S+', '(?i)datasheet\w*\.\w+']
  matches: [www.example.org, DataSheetHub.example]
  rejects: [Datasheet]
