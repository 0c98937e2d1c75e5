designcheck: 1
extends: leaf_spring
rules:
  handling:
    label: Thick enough to handle
    demand: quantity('0.3 mm')
    limit: thickness
