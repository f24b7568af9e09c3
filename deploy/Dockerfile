# Any base with Python 3.11 or later and its venv module will do.
ARG BASE_IMAGE=python:3.11-slim-bookworm

FROM ${BASE_IMAGE} AS build
# To build offline, put the dependencies and hatchling in wheels/, and set PIP_NO_INDEX=1.
ARG PIP_NO_INDEX=0
ENV PIP_FIND_LINKS=/src/wheels PIP_NO_CACHE_DIR=1
COPY . /src
RUN python3 -m venv /opt/weisbach \
    && /opt/weisbach/bin/pip install --only-binary :all: --no-deps -r /src/deploy/requirements.txt \
    && /opt/weisbach/bin/pip install --no-deps /src \
    && /opt/weisbach/bin/pip check

FROM ${BASE_IMAGE}
COPY --from=build /opt/weisbach /opt/weisbach
RUN mkdir /plugins
# Only /tmp is written to, so the root filesystem can be mounted read-only.
ENV PATH=/opt/weisbach/bin:/usr/local/bin:/usr/bin:/bin \
    HOME=/nonexistent \
    PYTHONDONTWRITEBYTECODE=1 \
    OPENBLAS_NUM_THREADS=1 \
    WEISBACH_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s CMD ["python", "-c", \
    "import http.client, os, sys; c = http.client.HTTPConnection('127.0.0.1', int(os.getenv('WEISBACH_PORT') or 8000)); c.request('GET', '/readyz'); sys.exit(c.getresponse().status != 200)"]
ENTRYPOINT ["weisbach"]
CMD ["serve"]
