schema: prisma/migrations
