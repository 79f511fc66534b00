federation_version: =2.14.4
subgraphs:
  catalog:
    routing_url: http://catalog:4000/graphql
    schema:
      file: ./services/catalog/schema.graphql
  content:
    routing_url: http://content:4000/graphql
    schema:
      file: ./services/content/schema.graphql
  events:
    routing_url: http://events:4000/graphql
    schema:
      file: ./services/events/schema.graphql
  weather:
    routing_url: http://weather:4000/graphql
    schema:
      file: ./services/weather/schema.graphql
  community:
    routing_url: http://community:4000/graphql
    schema:
      file: ./services/community/schema.graphql
  profiles:
    routing_url: http://profiles:4000/graphql
    schema:
      file: ./services/profiles/schema.graphql
