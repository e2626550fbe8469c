title: Non-regularity
description: Every regular language can be pumped. Play both sides of that lemma against Nerode.
exercises:
  - pump-a-regex
  - pump-a-count
  - as-many-as-as-bs
  - fewer-as-than-bs
  - unequal-counts
