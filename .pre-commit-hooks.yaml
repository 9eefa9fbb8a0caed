- id: offside-guard
  name: offside guard
  description: Stop a merge commit that is clean as text but wrong as code
  entry: offside guard --staged
  language: system
  always_run: true
  pass_filenames: false
