import type { Connection } from '@backline/service/subgraph';

/** `seq` rises with each row written. It orders lists, and is what their cursors hold. */
export interface Sequenced {
  seq: number;
}

export interface PersonModel {
  id: string;
  /** Null for someone whose issuer has verified no address. */
  email: string | null;
  name: string;
  avatarUrl: string | null;
  isArtist: boolean;
  isAdmin: boolean;
  isSuspended: boolean;
  createdAt: Date;
}

/** Someone at an OpenID Connect issuer. */
export interface Identity {
  issuer: string;
  subject: string;
  verifiedEmail: string | undefined;
}

export type UserModel = PersonModel;
export type AdminModel = PersonModel;

/** The catalog owns songs and artists, and this service knows them by id alone. */
export interface SongModel {
  id: string;
}

export type ArtistModel = SongModel;

export interface PinModel extends Sequenced {
  id: string;
  personId: string;
  title: string;
  link: string;
  image: string;
  songId: string | null;
  createdAt: Date;
}

export interface CommentModel extends Sequenced {
  id: string;
  personId: string;
  songId: string;
  text: string;
  author: PersonModel;
  createdAt: Date;
}

export interface TagModel {
  value: string;
  isImportant: boolean;
  /** Whether the person whom the request's token names set it. The token's session has yet to be checked. */
  isMine: boolean;
}

export interface SongTagModel {
  songId: string;
  /** The tag, folded. */
  key: string;
  value: string;
}

export interface PlaylistModel extends Sequenced {
  id: string;
  personId: string;
  title: string;
  isPublic: boolean;
  size: number;
  createdAt: Date;
}

export interface PlaylistEntryModel {
  id: string;
  playlistId: string;
  songId: string;
  /** A decimal that orders the entries, and is what their cursors hold. */
  place: string;
}

export type SearchResultModel = PersonModel | PinModel | PlaylistModel;

/** Something that another subgraph owns, and has said that it has. */
export interface ForeignNode {
  __typename: 'Artist' | 'Album' | 'Song' | 'Podcast' | 'Event';
  id: string;
}

export type NodeModel = SearchResultModel | ForeignNode;

export interface Edge<Node> {
  cursor: string;
  node: Node;
}

export type SongEdgeModel = Edge<SongModel>;
export type SongConnectionModel = Connection<SongEdgeModel>;
export type ArtistEdgeModel = Edge<ArtistModel>;
export type ArtistConnectionModel = Connection<ArtistEdgeModel>;
