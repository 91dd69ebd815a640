# Save as .gitlab-ci.yml, fill in the two addresses, and turn on "Pipelines must succeed".
# The waivers come from a project that only checkers can write to. Add this project to its job token allowlist.
# So that a designer cannot edit the job itself, keep this file there too, and name it as the CI/CD configuration file.
tankcheck:
  image: python:3.12
  timeout: 30 minutes
  before_script:
    # The address of your copy of tankcheck, and the commit to use.
    - pip install "git+https://git.example.com/YOUR-GROUP/tankcheck.git@COMMIT"
    - git clone --depth 1 "https://gitlab-ci-token:${CI_JOB_TOKEN}@${CI_SERVER_HOST}/YOUR-GROUP/checker.git" checker
  script:
    # Every file in designs/ is audited. Add --strict to block on advisories and unsigned review items too.
    - tankcheck check designs/* --rules eurocode@2.0.0 --waivers checker/waivers.yaml --format junit -o tankcheck.xml
  artifacts:
    when: always
    paths: [tankcheck.xml]
    reports:
      junit: tankcheck.xml
