# Build from the top of the repository: docker build -f docker/Dockerfile -t strud .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY src src
RUN mvn --batch-mode -Pquick -Dmaven.test.skip package

FROM neo4j:5.26-community
COPY --from=build /build/target/strud-*.jar /var/lib/neo4j/plugins/
# A new volume takes the owner and mode of the folder that it is mounted on.
RUN install -d -o neo4j -g neo4j -m 700 /spill
