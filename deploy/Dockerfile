# From the repository's root:  docker build -f deploy/Dockerfile -t nerode .
# That builds the jar for PostgreSQL. For H2, add --build-arg PROFILE= and mount a volume on /data.
FROM maven:3.9-eclipse-temurin-17 AS build
ARG PROFILE=-Ppostgres
WORKDIR /source
COPY pom.xml ./
COPY src/main src/main
COPY exercises exercises
COPY migrations migrations
RUN mvn --batch-mode --quiet -Dquick $PROFILE package

FROM eclipse-temurin:17-jre
RUN install --directory --owner 10001 --group 10001 /data
COPY --from=build /source/target/nerode.jar /opt/nerode.jar
USER 10001:10001
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["java", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/nerode.jar"]
CMD ["serve", "--host", "0.0.0.0"]
