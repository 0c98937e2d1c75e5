# yaml-language-server: $schema=../schemas/spec.schema.json
designcheck: 1
project: {title: Pipe clip, number: PC-012, revision: A}
components:
  - id: clip
    name: Clip, pulled open over the pipe
    type: curved_spring
    material: 1.4310 full hard
    radius: 16 mm
    angle: 250 deg
    width: 12 mm
    thickness: 0.8 mm
    loads:
      - {kind: force_x, value: 20 N}
