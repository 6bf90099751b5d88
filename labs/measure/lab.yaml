# The steps of the lab and their checks. What students read is in texts.yaml.
version: 1
id: measure
subject: measure

variants:
  a: {from: 4, to: 8, step: 1}
  c: {from: 3, to: 7, step: 1}
  h: {from: 12, to: 18, step: 1}

steps:
  - id: tetrahedra
    scan: |
      v 0 0 0
      v <<a>> 0 0
      v 1 5 0
      v 2 1 <<c>>
      f 1 3 2
      f 1 2 4
      f 2 3 4
      f 3 1 4
    start: |
      {"version": 1, "units": "mm"}
    solution: |
      {"version": 1, "units": "mm", "answer": "<<5*a*c>>"}
    checks:
      answer: {is: <<5*a*c>>, within: 0.1}

  - id: cells
    scan: sample:ball
    start: |
      {"version": 1, "units": "mm", "cells": 6}
    solution: |
      {"version": 1, "units": "mm", "cells": 40}
    wrong:
      - '{"version": 1, "cells": 200}'
    checks:
      cells: {within: 0.25, most: 40}

  - id: cap
    scan: sample:ball
    guide: true
    start: |
      {"version": 1, "units": "mm"}
    solution: |
      {"version": 1, "units": "mm", "answer": "<<pi*h^2*(120 - h)/3>>", "points": [
        [<<1*sqrt(80*h - h^2)>>, <<h - 40>>, <<0*sqrt(80*h - h^2)>>],
        [<<0.7071*sqrt(80*h - h^2)>>, <<h - 40>>, <<0.7071*sqrt(80*h - h^2)>>],
        [<<0*sqrt(80*h - h^2)>>, <<h - 40>>, <<1*sqrt(80*h - h^2)>>],
        [<<-0.7071*sqrt(80*h - h^2)>>, <<h - 40>>, <<0.7071*sqrt(80*h - h^2)>>],
        [<<-1*sqrt(80*h - h^2)>>, <<h - 40>>, <<0*sqrt(80*h - h^2)>>],
        [<<-0.7071*sqrt(80*h - h^2)>>, <<h - 40>>, <<-0.7071*sqrt(80*h - h^2)>>],
        [<<0*sqrt(80*h - h^2)>>, <<h - 40>>, <<-1*sqrt(80*h - h^2)>>],
        [<<0.7071*sqrt(80*h - h^2)>>, <<h - 40>>, <<-0.7071*sqrt(80*h - h^2)>>]]}
    checks:
      points: 6
      follows: 2.5
      volume: {is: <<pi*h^2*(120 - h)/3>>, within: 10}
      answer: {is: <<pi*h^2*(120 - h)/3>>, within: 0.2}

  - id: dent
    scan: sample:plate
    start: |
      {"version": 1, "units": "mm"}
    solution: |
      {"version": 1, "units": "mm", "points": [
        [50, 0, 0], [39, 19, 0], [17, 19, 0], [6, 0, 0], [17, -19, 0], [39, -19, 0]]}
    wrong:
      - '{"version": 1, "points": [[-3, 0, 0], [-28, 25, 0], [-53, 0, 0], [-28, -25, 0]]}'
      - '{"version": 1, "points": [[40, 0, -2.8], [28, 12, -2.8], [16, 0, -2.8], [28, -12, -2.8]]}'
    checks:
      shape: dent
      volume: {is: <<pi/3*18^2*9>>, within: 2}

  - id: close
    scan: sample:face
    start: |
      {"version": 1, "units": "mm"}
    solution: |
      {"version": 1, "units": "mm", "whole": true, "answer": "568400"}
    checks:
      whole: true
      answer: {of: volume, within: 1}

  - id: cheek
    scan: sample:face
    guide: true
    start: |
      {"version": 1, "units": "mm"}
    solution: |
      {"version": 1, "units": "mm", "points": [
        [71.0, -27.0, 33.2], [67.2, -14.1, 43.4], [57.2, -6.1, 54.9], [44.8, -6.1, 60.7], [34.8, -14.1, 62.6],
        [31.0, -27.0, 62.9], [34.8, -39.9, 59.7], [44.8, -47.9, 50.1], [57.2, -47.9, 39.6], [67.2, -39.9, 31.7]]}
    checks:
      points: 8
      follows: 4
      shape: bump

  - id: mirror
    scan: sample:face
    start: |
      {"version": 1, "units": "mm", "mirror": {"normal": [1, 0, 0], "offset": 17}, "points": [
        [71.0, -27.0, 33.2], [67.2, -14.1, 43.4], [57.2, -6.1, 54.9], [44.8, -6.1, 60.7], [34.8, -14.1, 62.6],
        [31.0, -27.0, 62.9], [34.8, -39.9, 59.7], [44.8, -47.9, 50.1], [57.2, -47.9, 39.6], [67.2, -39.9, 31.7]]}
    solution: |
      {"version": 1, "units": "mm", "mirror": {"normal": [1, 0, 0], "offset": 12}, "answer": "2960", "points": [
        [71.0, -27.0, 33.2], [67.2, -14.1, 43.4], [57.2, -6.1, 54.9], [44.8, -6.1, 60.7], [34.8, -14.1, 62.6],
        [31.0, -27.0, 62.9], [34.8, -39.9, 59.7], [44.8, -47.9, 50.1], [57.2, -47.9, 39.6], [67.2, -39.9, 31.7]]}
    checks:
      mirror: {plane: x=12, within: 0.5}
      answer: {of: difference, within: 2}
