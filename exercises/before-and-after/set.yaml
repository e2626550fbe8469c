title: Before and after
description: Conditions on what surrounds each occurrence of a symbol. A state remembers what has been seen, or what is still owed.
exercises:
  - every-request-is-granted
  - c-after-ab
  - ab-on-the-beat
  - a-before-and-no-b-after
  - a-b-that-splits
  - both-sides-or-neither
  - b-two-places-later
