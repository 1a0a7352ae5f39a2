FROM python:3.11-slim

COPY . /src
RUN pip install --no-cache-dir /src && rm -r /src \
    && useradd --create-home --uid 1000 epibell && install -d -o epibell /data

USER epibell
# The configuration, the rules and the database.
VOLUME /data
WORKDIR /data
# For when another user id is given, which has no home to keep fonts in.
ENV MPLCONFIGDIR=/tmp/matplotlib
ENTRYPOINT ["epibell"]
CMD ["serve"]
