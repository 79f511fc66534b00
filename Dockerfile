# One image for each process. PART is its folder: docker build --build-arg PART=services/catalog .   (or gateway, registry or packages/simulator)

FROM node:24-slim AS build
WORKDIR /source
COPY . .
# This layer comes before PART, so every image shares it.
RUN node scripts/run.js pnpm install --frozen-lockfile
ARG PART
RUN node scripts/run.js scripts/build/main.ts "$PART" --out pruned
# Copies keep the checkout's modes, and the last stage runs as another user.
RUN chmod -R a+rX pruned

FROM node:24-slim
ARG PART
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4000 WEB_ROOT=/app/web/dist
ENV MALLOC_ARENA_MAX=1 MALLOC_MMAP_THRESHOLD_=131072
COPY --from=build /source/pruned /app
WORKDIR /app/$PART
USER node
EXPOSE 4000
HEALTHCHECK --interval=5s --timeout=3s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then((response) => process.exit(response.ok ? 0 : 1))"]
CMD ["node", "--max-semi-space-size=8", "dist/main.js"]
