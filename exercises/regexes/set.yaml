title: Regexes
description: Say what the words look like, with union, concatenation and star. Then take regexes apart.
exercises:
  - starts-a-ends-b
  - multiples-of-four
  - second-last-regex
  - prefix-and-suffix
  - not-ending-in-ab
  - avoids-bb
  - odd-number-of-bs
  - exactly-one-00
  - star-of-a-sum
  - sliding
  - sum-of-stars
  - derivative-by-a
  - derivative-by-ab
