designcheck: 1
paths: [parts]
exclude: [parts/obsolete]
include: company-materials.yaml
rules: [house-rules]
defaults: {bending_allowance: 25 %}
floors:
  safety_factor: {min: 1.2}
  bending_allowance: {max: 30 %}
severities:
  validity.small_deflection: fail
fail_on: fail
