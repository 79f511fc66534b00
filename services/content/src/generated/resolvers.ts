// Generated from schema.graphql and src/models.ts by `npm run compose`. Do not edit.
import type { GraphQLResolveInfo } from 'graphql';
import type { SongModel, LyricsModel, LyricLineModel, TablatureModel } from '../models.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null | undefined;
export type InputMaybe<T> = T | null | undefined;
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
};

export type Song = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly credit: Scalars['String']['output'];
  readonly defaultName: Scalars['String']['output'];
  readonly defaultCredit: Scalars['String']['output'];
  readonly album?: Maybe<Scalars['String']['output']>;
  readonly durationMs?: Maybe<Scalars['Int']['output']>;
  readonly lyrics?: Maybe<Scalars['String']['output']>;
  readonly lyricsDetail?: Maybe<Lyrics>;
  readonly tabs?: Maybe<Scalars['String']['output']>;
  readonly tablature?: Maybe<Tablature>;
};

export type Lyrics = {
  readonly text?: Maybe<Scalars['String']['output']>;
  readonly lines?: Maybe<ReadonlyArray<LyricLine>>;
  readonly instrumental: Scalars['Boolean']['output'];
  readonly provider: LyricsProvider;
};

export type LyricLine = {
  readonly startMs: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
};

export type LyricsProvider =
  | 'LRCLIB'
  | 'LYRICS_OVH';

export type Tablature = {
  readonly url: Scalars['String']['output'];
  readonly instruments: ReadonlyArray<Scalars['String']['output']>;
  readonly hasChords: Scalars['Boolean']['output'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<unknown, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, never, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: never[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Song: Song;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Song:
    ( { __typename: 'Song' }
    & GraphQLRecursivePick<FederationTypes['Song'], {"id":true}>
    & ( Record<PropertyKey, never>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true,"album":true,"durationMs":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true}>
        | GraphQLRecursivePick<FederationTypes['Song'], {"name":true,"credit":true,"defaultName":true,"defaultCredit":true}> ) );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Song: ResolverTypeWrapper<SongModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Lyrics: ResolverTypeWrapper<LyricsModel>;
  LyricLine: ResolverTypeWrapper<LyricLineModel>;
  LyricsProvider: LyricsProvider;
  Tablature: ResolverTypeWrapper<TablatureModel>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Song: SongModel;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  Lyrics: LyricsModel;
  LyricLine: LyricLineModel;
  Tablature: TablatureModel;
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
};

export type SongResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Song'] = ResolversParentTypes['Song'], FederationReferenceType extends FederationReferenceTypes['Song'] = FederationReferenceTypes['Song']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Song']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lyrics?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lyricsDetail?: Resolver<Maybe<ResolversTypes['Lyrics']>, ParentType, ContextType>;
  tabs?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tablature?: Resolver<Maybe<ResolversTypes['Tablature']>, ParentType, ContextType>;
};

export type LyricsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Lyrics'] = ResolversParentTypes['Lyrics']> = {
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  lines?: Resolver<Maybe<ReadonlyArray<ResolversTypes['LyricLine']>>, ParentType, ContextType>;
  instrumental?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['LyricsProvider'], ParentType, ContextType>;
};

export type LyricLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LyricLine'] = ResolversParentTypes['LyricLine']> = {
  startMs?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TablatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tablature'] = ResolversParentTypes['Tablature']> = {
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  instruments?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  hasChords?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Song?: SongResolvers<ContextType>;
  Lyrics?: LyricsResolvers<ContextType>;
  LyricLine?: LyricLineResolvers<ContextType>;
  Tablature?: TablatureResolvers<ContextType>;
};

